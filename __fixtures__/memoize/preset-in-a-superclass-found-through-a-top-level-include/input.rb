module Lib
  class Base
    def initialize; @user = nil; end
  end
end
include Lib
class Page < Base
  def user
    @user ||= %w[ann].find { _1 }
  end
end
