class Module
  define_method(:cattr_accessor) do |name|
    key = ("@" * 2) + name.to_s
    define_singleton_method(name) { send("class_variable" + "_get", key) }
  end
end
