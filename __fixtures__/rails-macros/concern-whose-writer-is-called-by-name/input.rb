module Edited
  extend ActiveSupport::Concern

  included do
    cattr_accessor :editor
  end
end

class Post
  include Edited

  def initialize(attributes)
    attributes.each { |key, value| public_send("#{key}=", value) }
  end

  def self.draft = new(editor: :ann)
end
