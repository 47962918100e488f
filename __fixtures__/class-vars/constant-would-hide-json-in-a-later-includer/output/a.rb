module Fmt
  SHARED_JSON = false
  private_constant :SHARED_JSON
  def json? = SHARED_JSON
end
