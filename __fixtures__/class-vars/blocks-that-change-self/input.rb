class Builder
  @@made = 0

  Part = Struct.new(:id) do
    def mark = @@made += 1
  end

  define_method(:mark) { @@made += 1 }

  def self.probe(object) = object.instance_eval { @@made += 1 }
end
