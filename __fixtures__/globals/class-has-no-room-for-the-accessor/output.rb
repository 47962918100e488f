module Globals
  class << self
    attr_accessor :done, :total, :opened
  end
end

class Batch
  def self.done = :own
  def step = Globals.done += 1
end

class Meter
  @total = :own
  def self.own = @total
  def add = Globals.total += 1
end

class Sealed
  def open = Globals.opened += 1
  freeze
end

Globals.done = Globals.total = Globals.opened = 0
