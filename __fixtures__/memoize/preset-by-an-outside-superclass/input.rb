require "logger"

class AppLog < Logger
  STYLES = { plain: proc { |*, text| "> #{text}\n" } }.freeze

  def formatter
    @formatter ||= STYLES[:plain]
  end
end
