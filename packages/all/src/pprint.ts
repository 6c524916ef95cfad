export * from "@fmt/pprint";
