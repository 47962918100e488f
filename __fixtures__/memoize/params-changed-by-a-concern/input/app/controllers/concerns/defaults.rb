module Defaults
  def apply_defaults
    params[:sort] ||= "name"
  end
end
