module.exports = require("yargs").default;
