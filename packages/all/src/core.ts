export * from "@fmt/core";
