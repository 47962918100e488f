module Extra; end

class Extra::Base
  prepend Extra

  @shared_count = 1

  class << self
    protected

    attr_accessor :shared_count
  end
end

class Base < Extra::Base
  include Extra

  def m1; Extra::Base.instance_variable_get(:@shared_count); end

  def self.count
    Extra::Base.shared_count
  end

  class << self
    def count=(value)
      Extra::Base.shared_count = value
    end
  end
end
