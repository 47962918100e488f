def reset_memos
  [Site, Api].each do |mod|
    mod.instance_variables.each { |name| mod.remove_instance_variable(name) }
  end
end
