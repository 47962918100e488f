class Gateway
  unless const_defined?(:Escaping)
    module Escaping
      @@charset = "UTF-8"
    end
    include Escaping
  end

  def self.charset=(charset)
    @@charset = charset
  end
end
