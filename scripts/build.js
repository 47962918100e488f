import bundle from "./bundle.js";

// esbuild has already printed the errors; a stack trace would only bury them.
await bundle().catch((error) => {
  if (!error.errors) throw error;
  process.exitCode = 1;
});
