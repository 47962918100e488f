def configure(config) = config.autoload_lib(ignore: [])
