module Fmt
  @@json = false
  def json? = @@json
end
