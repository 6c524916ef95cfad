export * from "@fmt/document";
