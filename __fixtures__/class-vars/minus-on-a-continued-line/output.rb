class Quota
  @limit = 5

  class << self
    attr_writer :limit

    def limit
      defined?(@limit) ? @limit : superclass.limit
    end
  end

  def left
    (self.class.limit) \
      -1
  end
end
