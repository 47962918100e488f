module M
  def m = @m ||= 3
end
class A
  include M
  def initialize
    freeze
  end
end
