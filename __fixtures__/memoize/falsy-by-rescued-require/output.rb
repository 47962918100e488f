class A
  def self.json?
    return @json if defined?(@json)

    @json = begin
      require "nope"
      true
    rescue LoadError
      false
    end
  end
end
