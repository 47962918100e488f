class Addon
  attr_reader :id

  def initialize(id)
    @id = id
  end

  def check(versions)
    versions.each do |version|
      raise ArgumentError, "#{id} needs a newer version" if version < 1
      raise ArgumentError, "#{id} needs an older version" if version > 9
    end
  end
end
