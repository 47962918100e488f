State = Struct.new(:code)

class Address
  @@last = nil

  def self.last = @@last
  def self.parse(code) = @@last = State.new(code)
end

class Billing < Address; end
