class Builder
  @made = 0

  class << self
    attr_accessor :made
  end

  Part = Struct.new(:id) do
    def mark = Builder.made += 1
  end

  define_method(:mark) { Builder.made += 1 }

  def self.probe(object) = object.instance_eval { Builder.made += 1 }
end
