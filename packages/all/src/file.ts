export * from "@fmt/file";
