class Post < ActiveRecord::Base
  module State
    class << self
      attr_accessor :skip_index
    end
  end
  private_constant :State

  def self.skip_index
    State.skip_index
  end

  def self.skip_index=(value)
    State.skip_index = value
  end

  def skip_index
    State.skip_index
  end

  def skip_index=(value)
    State.skip_index = value
  end
end
