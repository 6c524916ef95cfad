export * from "@fmt/text";
