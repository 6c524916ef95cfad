#!/usr/bin/env node
// A command must exist when it is installed, which is before dist/ does.
import "./dist/build-package.js";
