export * from "@fmt/decorators";
