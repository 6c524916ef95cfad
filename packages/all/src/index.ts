export * from "@fmt/core";
export * from "@fmt/decorators";
export * from "@fmt/document";
export * from "@fmt/file";
export * from "@fmt/pprint";
export * from "@fmt/progress";
export * from "@fmt/text";
export * from "@fmt/time";
