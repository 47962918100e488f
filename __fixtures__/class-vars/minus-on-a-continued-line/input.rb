class Quota
  @@limit = 5

  def self.limit=(value)
    @@limit = value
  end

  def left
    @@limit \
      -1
  end
end
