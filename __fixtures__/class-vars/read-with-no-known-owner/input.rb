def define_base = Object.const_set(:Vendor, Class.new.tap { |c| c.send("class_variable" + "_set", ("@" * 2) + "key", 1) })
define_base

class Mine < Vendor
  def key = @@key
end
