class Form
  attr_writer :name

  def initialize
    @name = "x"
  end

  def problem
    @problem ||= problems.first
  end

  def problems
    [].tap do |list|
      list << "blank" if @name.empty?
      puts "checked" if false
    end
  end
end
