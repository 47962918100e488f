require "active_support/core_ext/class/attribute"

class Post < ActiveRecord::Base
  module State
    class << self
      attr_accessor :editor
    end
  end
  private_constant :State

  class_attribute :per_page, instance_predicate: false

  def self.editor
    State.editor
  end

  def self.editor=(value)
    State.editor = value
  end

  def editor
    State.editor
  end

  def editor=(value)
    State.editor = value
  end
end

Post.new(editor: "ann")
