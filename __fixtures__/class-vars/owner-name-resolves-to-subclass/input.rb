module Extra; end

class Extra::Base
  prepend Extra

  @@count = 1
end

class Base < Extra::Base
  include Extra

  def m1; ::Base.class_variable_get(:@@count); end

  def self.count
    @@count
  end

  class << self
    def count=(value)
      @@count = value
    end
  end
end
