class Lamp
  attr_accessor :colour
  attr_reader :socket

  def initialize(socket)
    @socket = socket
  end
end

class DeskLamp < Lamp
  def colour = super || :white
  def socket = super.to_s

  def tinted? = @tinted ||= colour != :white
  def screwed? = @screwed ||= socket.start_with?("E")
end

class Invoice < ApplicationRecord
  def currency = super || "EUR"

  def foreign? = @foreign ||= currency != "EUR"
end
