def blank(object, name)
  object.instance_variable_set("@#{name}", nil) if object.is_a?(Gems::Dependency)
end
