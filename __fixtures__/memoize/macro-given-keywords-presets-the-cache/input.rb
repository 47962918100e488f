module AttrInit
  def attr_init(*required, **optional)
    define_method(:initialize) do |**args|
      optional.merge(args).each { |k, v| instance_variable_set("@#{k}", v) }
    end
  end
end
class Invoice
  extend AttrInit
  attr_init :users, payer: nil
  def payer = @payer ||= [1].find { |u| u }
end
