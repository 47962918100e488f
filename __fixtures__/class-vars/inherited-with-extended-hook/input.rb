module Track; def inherited(k); super; p k.a; end; end
class Base
  extend Track
  @@a = 1
  def self.a = @@a
end
class Kid < Base; end
