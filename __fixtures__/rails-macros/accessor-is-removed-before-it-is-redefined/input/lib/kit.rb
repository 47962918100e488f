class Mark
  cattr_accessor :mode
  remove_method :mode

  def mode = @mode ||= :own
end
