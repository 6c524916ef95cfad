export * from "@fmt/progress";
