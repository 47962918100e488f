class Root
  def self.inherited(child)
    puts "root hook"
    super
  end
end

class Model < Root
  @@prefix = "m_"
  @@suffix = "_t"

  def self.table = "#{@@prefix}x#{@@suffix}"

  def self.inherited(model)
    super
    puts model.table
  end
end
