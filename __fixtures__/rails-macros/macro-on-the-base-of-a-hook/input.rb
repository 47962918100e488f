module Tagged
  def self.included(base)
    base.cattr_accessor :tags, default: []
    base.class_eval do
      cattr_reader :kind
    end
  end
end
class Post; include Tagged; end
