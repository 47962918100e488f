class A
  def self.json?
    @json ||= begin
      require "nope"
      true
    rescue LoadError
      false
    end
  end
end
