class Tags < Set
  def urgent? = @urgent ||= member?("urgent")
end

class Headers < ActiveSupport::HashWithIndifferentAccess
  def cached? = @cached ||= key?(:etag)
end

class Playlist < DelegateClass(Array)
  def intro? = @intro ||= include?("intro")
end

class AuditLog < Logger
  def quiet? = @quiet ||= !info?
end

class Gateway
  include ActiveSupport::Configurable

  def self.sandbox? = @sandbox ||= config.mode == :sandbox
end

class Folder < Pathname
  def top? = @top ||= root?
end

class ReportsController < ActionController::Base
  def listing? = @listing ||= action_name == "index"
end
