export * from "@fmt/file/node";
