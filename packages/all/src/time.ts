export * from "@fmt/time";
