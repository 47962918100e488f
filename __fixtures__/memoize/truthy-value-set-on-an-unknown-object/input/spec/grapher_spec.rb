def corrupt(grapher, manifest)
  grapher.instance_variable_set(:@lockfile, "{{{")
  grapher.instance_variable_set(:@manifest, manifest)
  grapher.instance_variable_set(:@root, "a/b")
end
