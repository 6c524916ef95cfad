export * from "@fmt/markup";
