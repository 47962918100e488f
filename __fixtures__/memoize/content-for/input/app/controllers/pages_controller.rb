class PagesController < ActionController::Base
  helper PagesHelper
end
