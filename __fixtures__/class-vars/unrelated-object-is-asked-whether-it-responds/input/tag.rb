module Tag
  def self.title(thing) = thing.respond_to?(:label) ? thing.label : thing.to_s
end
