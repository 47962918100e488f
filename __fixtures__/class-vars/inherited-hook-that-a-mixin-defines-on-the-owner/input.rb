module Tracking
  def self.included(base)
    def base.inherited(subclass)
      super
      kinds << subclass
    end

    def base.kinds = @kinds ||= []
  end
end

class Client
  include Tracking

  @@timeout = 10

  def timeout = @@timeout
end

class Admin < Client; end
