Builder.new(base: Importer).build.tick
