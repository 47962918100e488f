class Lazy
  def self.value
    @@value
  rescue NameError
    @@value = :built
  end
end
